# The least that `rails routes` needs: an application with Devise and an engine, and no database.
require "rails"
require "action_controller/railtie"
require "devise"

Devise.setup { |config| config.secret_key = "not a secret" }

# Devise draws its routes by a model's modules.
class User
  def self.devise(*) = nil
  def self.devise_modules = %i[database_authenticatable registerable recoverable]
end

module Forum
  class Engine < Rails::Engine
    isolate_namespace Forum
    config.root = File.join(__dir__, "forum")
  end
end

module Library
  class Application < Rails::Application
    config.root = File.expand_path("..", __dir__)
    config.eager_load = false
    config.logger = Logger.new(nil)
    config.secret_key_base = "not a secret"
    config.cache_store = :null_store
  end
end

puts "Booting the library"
