// A file of its own, and CommonJS, so that jiti's synchronous hook can load it for the few apps that need it. The build
// bundles the plugin into it.
module.exports = require("@babel/plugin-proposal-decorators").default;
