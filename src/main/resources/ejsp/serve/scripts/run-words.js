// A run's status in words.

import { capitalised, count } from './dom.js';

const DATE = {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  year: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
};

export function hasEnded(run) {
  return !['queued', 'solving'].includes(run.state);
}

export function runName(run) {
  return `Run ${run.id}: ${run.shop}`;
}

/** The one of these runs that holds the running schedule, if any does. */
export function markedAmong(runs) {
  return runs.find((run) => run.runningSolution !== null);
}

export function markWords(run) {
  return `The running schedule is ${solutionName(run.runningSolution)} of run ${run.id}`;
}

export function solutionName(solution) {
  return solution === 'repaired' ? 'the repaired schedule' : `schedule ${solution}`;
}

/** Without a time zone, that of this device holds. */
export function dateWords(instant, timeZone) {
  return new Date(instant).toLocaleString('en-GB', { ...DATE, timeZone }).replaceAll(',', '');
}

/** A time on the shop's clock, which has no zone. That of a date field is put in words. */
export function typedTime(text) {
  const isDate = /^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text);
  return isDate ? dateWords(`${text}Z`, 'UTC') : text;
}

export function secondsWords(seconds) {
  const whole = Math.round(seconds);
  if (whole < 1) return 'less than 1 s';
  if (whole < 120) return `${whole} s`;
  return `${Math.floor(whole / 60)} min${whole % 60 === 0 ? '' : ` ${whole % 60} s`}`;
}

export function stateWords(run) {
  const words = {
    queued: run.runsAhead > 0 ? `Waiting behind ${count(run.runsAhead, 'run')}` : 'Starting',
    solving: 'Searching',
    stopped: run.front ? 'Stopped early' : 'Stopped',
  };
  return words[run.state] ?? capitalised(run.state);
}

/** Such as "12 schedules after 10 s". */
export function frontWords({ front }) {
  return front ? `${count(front.schedules, 'schedule')} after ${secondsWords(front.seconds)}` : '';
}

/** Where a run comes from, such as "Plan from week.xlsx". */
export function originWords({ file, replanOf }) {
  if (!replanOf) return `Plan from ${file}`;
  const { run, solution, now, machineDown, vehicleDown, newShop } = replanOf;
  const old = `Replan of run ${run}, ${solutionName(solution ?? 1)}`;
  const downs = [...machineDown, ...vehicleDown].map(downWords);
  return [
    now ? `${old}, at ${typedTime(now)}` : old,
    ...downs,
    ...(newShop ? [`with a newer ${file}`] : []),
  ].join('; ');
}

/** The name and the time in a text such as "Saw=2h". */
export function downParts(typed) {
  return typed.match(/^(.*)=(.*)$/s).slice(1);
}

function downWords(typed) {
  const [name, time] = downParts(typed);
  if (time === '0') return `${name} is back`;
  return `${name} down ${time.includes(':') ? `until ${typedTime(time)}` : `for ${time}`}`;
}
