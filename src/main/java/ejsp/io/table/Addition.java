package ejsp.io.table;

/**
 * What release 1.0.0 passed over or refused, in parts that can be left out one by one. Each may
 * need those before it.
 */
enum Addition {
  TITLES,
  SETTINGS_SHEET,
  MACHINES_SHEET,
  DURATIONS,
  START,
  PRODUCTS,
  ORDERS,
  QUANTITIES,
  RELEASES,
  DUE_DATES,
  PRIORITY_WORDS,
  FAMILIES,
  SETUPS,
  ALTERNATIVES,
  LAGS,
  SETUPS_AHEAD,
  LOADING,
  SHIFTS,
  HOLIDAYS,
  MAINTENANCE,
  BATTERIES,
  CHARGERS,
  TARIFF,
  STATE
}
