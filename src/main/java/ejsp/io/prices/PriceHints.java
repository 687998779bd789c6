package ejsp.io.prices;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file of prices. Null leaves it to the file.
 *
 * @param column the price column or bidding zone
 * @param unit such as EUR/MWh
 * @param zone the plant's time zone
 */
public record PriceHints(@Nullable String column, @Nullable String unit, @Nullable ZoneId zone) {}
