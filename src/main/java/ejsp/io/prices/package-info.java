/**
 * Energy prices as users download them; see {@code docs/prices.md}. A file's rows become {@code
 * Quote}s, those become {@code PriceSlot}s on the plant's clock, and those a shop's tariff.
 * Internal: use {@code ejsp.Ejsp.readPrices}.
 */
@Internal
@NullMarked
package ejsp.io.prices;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
