# Draws route files with Action Pack. Reads [{ ruby, drawn, requests }] as JSON, and prints each one's table and answers.
require "json"
require "tmpdir"
require "active_support/all"
require "action_controller"

ActiveSupport::Deprecation.silenced = true
$VERBOSE = nil

# What the route files take from their application. Every test of it fails, so Rails refuses all that it can.
module Rails
  class Railtie; end
  mattr_accessor :application
  mattr_reader :env, default: ActiveSupport::EnvironmentInquirer.new("production")
end

module App
  OPTIONS = { constraints: ->(_) { false } }.freeze
  class << self
    def on? = false
    def off? = true
    def none = []
    def matches?(_request) = false
    def lock(options) = options.merge!(OPTIONS)
    def call(_env) = [404, { "X-Cascade" => "pass" }, []]
    def routes = @routes ||= ActionDispatch::Routing::RouteSet.new
    def never; end
  end
end

class ActionDispatch::Routing::RouteSet::Dispatcher
  def serve(request) = [200, {}, [request.path_parameters.values_at(:controller, :action).join("#")]]
end

def row(route)
  endpoint = route.app.dispatcher? ? route.defaults.values_at(:controller, :action).join("#") : "app"
  endpoint = "redirect" if route.app.app.is_a?(ActionDispatch::Routing::Redirect)
  [route.name || "-", route.verb.presence || "ANY", route.path.spec.to_s.sub("(.:format)", ""), endpoint].join(" ")
end

def answer(routes, request)
  verb, url = request.split(" ")
  status, _, body = routes.call(Rack::MockRequest.env_for(url, method: verb, "REMOTE_ADDR" => "127.0.0.1"))
  { 200 => body.first, 404 => nil }.fetch(status, "redirect")
rescue ActionController::BadRequest
  nil
end

# The steps of an application's RoutesReloader.
def draw(file, folder)
  routes = ActionDispatch::Routing::RouteSet.new
  Rails.application = Struct.new(:routes).new(routes)
  file["drawn"].each { |name, ruby| File.write("#{folder}/#{name}.rb", ruby) }
  File.write("#{folder}/routes.rb", file["ruby"])
  routes.draw_paths << folder
  routes.disable_clear_and_finalize = true
  routes.clear!
  load "#{folder}/routes.rb"
  routes.finalize!
  { table: routes.routes.map { row(_1) }, answers: file["requests"].map { answer(routes, _1) } }
rescue StandardError, ScriptError => error
  { error: error.message }
end

# Loads what Rails would else load in each process.
ActionDispatch::Routing::RouteSet.new.then { |routes| routes.draw { resources :a }.then { answer(routes, "GET /a") } }
JSON.parse($stdin.read).each do |file|
  # A file may define constants or change Rails, so each has a process of its own.
  Process.wait(fork { Dir.mktmpdir { puts JSON.generate(draw(file, _1)) } })
end
