#!/usr/bin/env node
// A package manager links a bin only if it exists, and in a checkout `dist` comes later.
import "./dist/bin.js";
