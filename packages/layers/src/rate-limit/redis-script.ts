import { HORIZON, IDLE_TIME, PROBE_TIME } from './store.js';

/** A request's place is given up after this many milliseconds, unless its process renews it. */
export const LEASE_TIME = 3000;

/**
 * The rules of memory-budgets.ts, run atomically and on Redis's clock. It adds what several
 * processes need: places that expire, and a line of the processes that are waiting.
 * The arguments are an action, a ticket's id and the action's own values.
 */
export const SCRIPT = `
local action, id = ARGV[1], ARGV[2]
local clock = redis.call('TIME')
local now = clock[1] * 1000 + clock[2] / 1000
local isRead, budget = pcall(cmsgpack.unpack, redis.call('GET', KEYS[1]))
local isNew = not (isRead and type(budget) == 'table' and budget.open)
if isNew then budget = { due = 0, resetAt = 0, news = 0, open = {}, line = {} } end

local open, unanswered = 0, 0
for other, place in pairs(budget.open) do
  if place.expiry < now then budget.open[other] = nil
  else
    open = open + 1
    if place.news then unanswered = unanswered + 1 end
  end
end

local function take(process, interval, burst, concurrency)
  if isNew and interval == 0 and not concurrency then budget.probeAt = 0 end
  local since = budget.line[process] and budget.line[process].since or now
  budget.line[process] = nil
  local ahead = 0
  for other, waiter in pairs(budget.line) do
    if waiter.expiry < now then budget.line[other] = nil
    elseif waiter.since < since then ahead = ahead + 1 end
  end
  local function deny(wait)
    wait = math.ceil(math.max(5, math.min(wait, 1000)))
    budget.line[process] = { since = since, expiry = now + wait + 250 }
    return { 0, tostring(wait) }
  end

  if budget.remaining == 0 then
    if now < budget.resetAt then return deny(budget.resetAt - now) end
    budget.remaining, budget.probeAt, budget.news = nil, now, budget.news + 1
  end
  if budget.probeAt and now < budget.probeAt then return deny(10) end
  if unanswered + ahead >= (budget.remaining or math.huge) then return deny(10) end
  if open + ahead >= (concurrency or math.huge) then return deny(10) end
  local early = math.max(budget.due, now) - (burst - 1) * interval - now
  if early + ahead * interval > ${HORIZON} then return deny(early - ${HORIZON / 2}) end

  budget.due = math.max(budget.due, now) + interval
  if budget.probeAt then budget.probeAt = now + ${PROBE_TIME} end
  budget.open[id] = { expiry = now + ${LEASE_TIME}, news = budget.news }
  return { 1, tostring(math.max(0, early)) }
end

local function report(isOver, remaining, resetIn)
  local place = budget.open[id] or {}
  local isLatest = place.news == budget.news
  place.news = nil
  if isOver then budget.open[id] = nil end

  if isLatest then budget.probeAt = nil end
  if not remaining then
    if isLatest and now >= budget.resetAt then budget.remaining = nil end
  elseif remaining == 0 and budget.remaining == 0 then
    budget.resetAt = math.max(budget.resetAt, now + resetIn)
  elseif isLatest or remaining < (budget.remaining or math.huge) then
    budget.remaining, budget.resetAt = remaining, now + resetIn
    budget.probeAt, budget.news = nil, budget.news + 1
  end
end

local result = 0
if action == 'take' then
  result = take(ARGV[3], tonumber(ARGV[4]), tonumber(ARGV[5]), tonumber(ARGV[6]))
elseif action == 'report' then
  report(ARGV[3] == 'true', tonumber(ARGV[4]), tonumber(ARGV[5]))
elseif action == 'release' then
  if budget.open[id] and budget.open[id].news and budget.probeAt then budget.probeAt = 0 end
  budget.open[id] = nil
elseif action == 'renew' then
  for index = 2, #ARGV do
    local place = budget.open[ARGV[index]]
    if place then place.expiry = now + ${LEASE_TIME} end
  end
end
local lifetime = math.ceil(math.max(now, budget.due, budget.resetAt) - now + ${IDLE_TIME})
if action ~= 'renew' or not isNew then
  redis.call('SET', KEYS[1], cmsgpack.pack(budget), 'PX', lifetime)
end
return result
`;
