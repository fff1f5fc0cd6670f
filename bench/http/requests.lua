-- Sends the requests that its arguments give, in turn: a method, a path and a body for each.
local requests, sent = {}, 0

function init(args)
  for index = 1, #args, 3 do
    local method, path, body = args[index], args[index + 1], args[index + 2]
    if body == "" then
      table.insert(requests, wrk.format(method, path))
    else
      table.insert(requests, wrk.format(method, path, { ["Content-Type"] = "application/json" }, body))
    end
  end
end

function request()
  sent = sent + 1
  return requests[sent % #requests + 1]
end

function done(summary)
  local errors = summary.errors
  local failures = errors.connect + errors.read + errors.write + errors.status + errors.timeout
  print(string.format('{"requests":%d,"microseconds":%d,"failures":%d}', summary.requests, summary.duration, failures))
end
