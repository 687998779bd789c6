package ejsp.schedule;

import ejsp.Internal;
import java.util.List;

/** Where a schedule's energy goes: the paper's E1 to E5, in that order. */
public record Energy(
    double processing, double setup, double machineStandby, double driving, double vehicleStandby) {
  public double total() {
    return processing + setup + machineStandby + driving + vehicleStandby;
  }

  /** E1 to E5. */
  @Internal
  public List<Double> terms() {
    return List.of(processing, setup, machineStandby, driving, vehicleStandby);
  }
}
