Forum::Engine.routes.draw do
  resources(:topics) { resources :replies, only: %i[index show] }
  root "topics#index"
end

Rails.application.routes.draw do
  devise_for :users
  root "pages#home"

  resources :books do
    resources :reviews, shallow: true
    resource :cover, only: %i[show edit]
    post :publish, on: :member
    get :search, on: :collection
  end
  resources :leafs, only: %i[index show]
  resources :authors, param: :slug, only: :show
  namespace(:api, defaults: { format: :json }) { resources :keys, only: :show, id: /\d+/ }

  scope("(:locale)", locale: /en|de/) { get "about", to: "pages#about" }
  get "faq", to: "pages#faq", constraints: { subdomain: "help" }
  get "files/*path", to: "files#show", as: :file
  get "raw/*path", to: "files#raw", as: :raw_file, format: false
  get "feed", to: "feeds#show", format: "rss"
  get "step_2", to: "steps#second", defaults: { title: %("\#{x}" */ `${x}` </script>\n) }
  get "step2", to: "steps#other"
  get "moved", to: redirect("/books", status: :found)
  get "über uns", to: "pages#us", as: :us
  get "years/:year", to: "years#show", as: :year, year: /
    \d+ # digits
    | now
  /x
  match "ping", to: "pages#ping", via: :all
  get "old/:id", to: redirect("/books/%{id}"), as: :old_book
  get "up", to: ->(_env) { [200, {}, []] }
  mount ->(_env) { [200, {}, []] }, at: "/jobs", as: :jobs
  mount Forum::Engine, at: "/forum"
end
