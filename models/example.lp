\ The shop "two jobs", exported by ejsp.
\ O2.3 is the third operation of job 2, and T2.3 the transport to it. L1 is the lowest speed.
\ job 1 is "J1"
\ job 2 is "J2"
\ M1 is "M1"
\ A1 is "A1"
\ P1 is "MW"
\ P2 is "M1"
Minimize
 goal: + makespan
Subject To
 eq15_O1.1: + setupStart_O1.1 - dropoff_T1.1 >= 0
 eq01_O1.1: + makespan - finish_O1.1 >= 0
 eq15_O2.1: + setupStart_O2.1 - dropoff_T2.1 >= 0
 eq01_O2.1: + makespan - finish_O2.1 >= 0
 eq18_O1.1: + next_start_O1.1 + next_O2.1_O1.1 = 1
 eq18_O2.1: + next_start_O2.1 + next_O1.1_O2.1 = 1
 eq19_O1.1: + next_O1.1_O2.1 <= 1
 eq19_O2.1: + next_O2.1_O1.1 <= 1
 eq19_M1: + next_start_O1.1 + next_start_O2.1 = 1
 eq09_O2.1_O1.1: + finish_O2.1 - setupStart_O1.1 + 66 before_O2.1_O1.1 <= 66
 nextIsBefore_O2.1_O1.1: + before_O2.1_O1.1 - next_O2.1_O1.1 >= 0
 eq09_O1.1_O2.1: + finish_O1.1 - setupStart_O2.1 + 66 before_O1.1_O2.1 <= 66
 nextIsBefore_O1.1_O2.1: + before_O1.1_O2.1 - next_O1.1_O2.1 >= 0
 oneOrder_O1.1_O2.1: + before_O1.1_O2.1 + before_O2.1_O1.1 = 1
 eq22_O1.1: + speed_O1.1_L1 + speed_O1.1_L2 = 1
 length_O1.1: + finish_O1.1 - setupStart_O1.1 - 4 next_start_O1.1 - 3 next_O2.1_O1.1
   - 11 speed_O1.1_L1 - 7.333333333333333 speed_O1.1_L2 = 0
 eq22_O2.1: + speed_O2.1_L1 + speed_O2.1_L2 = 1
 length_O2.1: + finish_O2.1 - setupStart_O2.1 - 2 next_start_O2.1 - 7 next_O1.1_O2.1
   - 20 speed_O2.1_L1 - 13.333333333333334 speed_O2.1_L2 = 0
 lastEnd_O1.1: + lastEnd_M1 - finish_O1.1 >= 0
 lastEnd_O2.1: + lastEnd_M1 - finish_O2.1 >= 0
 eq02_M1: + idle_M1 - lastEnd_M1 + 4 next_start_O1.1 + 3 next_O2.1_O1.1
   + 11 speed_O1.1_L1 + 7.333333333333333 speed_O1.1_L2 + 2 next_start_O2.1 + 7 next_O1.1_O2.1
   + 20 speed_O2.1_L1 + 13.333333333333334 speed_O2.1_L2 = 0
 firstWait_M1: + idle_M1 - 4 next_start_O1.1 - 4 next_start_O2.1 >= 0
 load_M1: + makespan - 8 next_start_O1.1 - 6 next_start_O2.1 - 3 next_O2.1_O1.1
   - 11 speed_O1.1_L1 - 7.333333333333333 speed_O1.1_L2 - 7 next_O1.1_O2.1 - 20 speed_O2.1_L1
   - 13.333333333333334 speed_O2.1_L2 >= 0
 eq24_T1.1_A1_L1: + from_T1.1_A1_L1_P1 + from_T1.1_A1_L1_P2 - drive_T1.1_A1_L1 = 0
 eq24_T1.1_A1_L2: + from_T1.1_A1_L2_P1 + from_T1.1_A1_L2_P2 - drive_T1.1_A1_L2 = 0
 eq20_T1.1: + drive_T1.1_A1_L1 + drive_T1.1_A1_L2 = 1
 leftAt_T1.1_P1: + from_T1.1_A1_L1_P1 + from_T1.1_A1_L2_P1 - next_start_T1.1 = 0
 leftAt_T1.1_P2: + from_T1.1_A1_L1_P2 + from_T1.1_A1_L2_P2 - next_T2.1_T1.1 = 0
 eq12_T1.1: + timeEmpty_T1.1 - 6 from_T1.1_A1_L1_P2 - 3 from_T1.1_A1_L2_P2 = 0
 eq13_T1.1: + dropoff_T1.1 - pickup_T1.1 - 8 drive_T1.1_A1_L1 - 4 drive_T1.1_A1_L2 = 0
 eq14_empty_T1.1: + pickup_T1.1 - timeEmpty_T1.1 >= 0
 eq24_T2.1_A1_L1: + from_T2.1_A1_L1_P1 + from_T2.1_A1_L1_P2 - drive_T2.1_A1_L1 = 0
 eq24_T2.1_A1_L2: + from_T2.1_A1_L2_P1 + from_T2.1_A1_L2_P2 - drive_T2.1_A1_L2 = 0
 eq20_T2.1: + drive_T2.1_A1_L1 + drive_T2.1_A1_L2 = 1
 leftAt_T2.1_P1: + from_T2.1_A1_L1_P1 + from_T2.1_A1_L2_P1 - next_start_T2.1 = 0
 leftAt_T2.1_P2: + from_T2.1_A1_L1_P2 + from_T2.1_A1_L2_P2 - next_T1.1_T2.1 = 0
 eq12_T2.1: + timeEmpty_T2.1 - 6 from_T2.1_A1_L1_P2 - 3 from_T2.1_A1_L2_P2 = 0
 eq13_T2.1: + dropoff_T2.1 - pickup_T2.1 - 8 drive_T2.1_A1_L1 - 4 drive_T2.1_A1_L2 = 0
 eq14_empty_T2.1: + pickup_T2.1 - timeEmpty_T2.1 >= 0
 eq21_in_T1.1: + next_start_T1.1 + next_T2.1_T1.1 = 1
 eq21_in_T2.1: + next_start_T2.1 + next_T1.1_T2.1 = 1
 eq21_out_T1.1: + next_T1.1_T2.1 <= 1
 eq21_out_T2.1: + next_T2.1_T1.1 <= 1
 eq11_T2.1_T1.1: + dropoff_T2.1 + timeEmpty_T1.1 - pickup_T1.1 + 60.666666666666664 before_T2.1_T1.1 <= 60.666666666666664
 nextIsBefore_T2.1_T1.1: + before_T2.1_T1.1 - next_T2.1_T1.1 >= 0
 eq11_T1.1_T2.1: + dropoff_T1.1 + timeEmpty_T2.1 - pickup_T2.1 + 65.66666666666667 before_T1.1_T2.1 <= 65.66666666666667
 nextIsBefore_T1.1_T2.1: + before_T1.1_T2.1 - next_T1.1_T2.1 >= 0
 oneOrder_T1.1_T2.1: + before_T1.1_T2.1 + before_T2.1_T1.1 = 1
 eq21_opens_T1.1_A1: + opens_T1.1_A1 - next_start_T1.1 - drive_T1.1_A1_L1 - drive_T1.1_A1_L2 >= -1
 eq21_opens_T2.1_A1: + opens_T2.1_A1 - next_start_T2.1 - drive_T2.1_A1_L1 - drive_T2.1_A1_L2 >= -1
 eq21_A1: + opens_T1.1_A1 + opens_T2.1_A1 <= 1
 eq21_fleet: + next_start_T1.1 + next_start_T2.1 <= 1
 load_A1: + makespan - 8 drive_T1.1_A1_L1 - 6 from_T1.1_A1_L1_P2 - 4 drive_T1.1_A1_L2
   - 3 from_T1.1_A1_L2_P2 - 8 drive_T2.1_A1_L1 - 6 from_T2.1_A1_L1_P2 - 4 drive_T2.1_A1_L2
   - 3 from_T2.1_A1_L2_P2 >= 0
 lastDropoff_T1.1_A1: + dropoff_T1.1 - lastDropoff_A1 + 59.66666666666667 drive_T1.1_A1_L1 + 59.66666666666667 drive_T1.1_A1_L2 <= 59.66666666666667
 lastDropoff_T2.1_A1: + dropoff_T2.1 - lastDropoff_A1 + 54.666666666666664 drive_T2.1_A1_L1 + 54.666666666666664 drive_T2.1_A1_L2 <= 54.666666666666664
 eq08_A1: + standby_A1 - lastDropoff_A1 + 8 drive_T1.1_A1_L1 + 6 from_T1.1_A1_L1_P2
   + 4 drive_T1.1_A1_L2 + 3 from_T1.1_A1_L2_P2 + 8 drive_T2.1_A1_L1 + 6 from_T2.1_A1_L1_P2
   + 4 drive_T2.1_A1_L2 + 3 from_T2.1_A1_L2_P2 = 0
 eq02: + idleTime - idle_M1 = 0
 eq03: + totalEnergy - 12 next_start_O1.1 - 9 next_O2.1_O1.1 - 66 speed_O1.1_L1
   - 99 speed_O1.1_L2 - 6 next_start_O2.1 - 21 next_O1.1_O2.1 - 120 speed_O2.1_L1
   - 180 speed_O2.1_L2 - 1.5 idle_M1 - 8 drive_T1.1_A1_L1 - 6 from_T1.1_A1_L1_P2
   - 16 drive_T1.1_A1_L2 - 12 from_T1.1_A1_L2_P2 - 8 drive_T2.1_A1_L1 - 6 from_T2.1_A1_L1_P2
   - 16 drive_T2.1_A1_L2 - 12 from_T2.1_A1_L2_P2 - 2 standby_A1 = 0
Bounds
 0 <= makespan <= 70
 0 <= pickup_T1.1 <= 55.66666666666667
 4 <= dropoff_T1.1 <= 59.66666666666667
 4 <= setupStart_O1.1 <= 59.66666666666667
 14.333333333333332 <= finish_O1.1 <= 70
 0 <= pickup_T2.1 <= 50.666666666666664
 4 <= dropoff_T2.1 <= 54.666666666666664
 4 <= setupStart_O2.1 <= 54.666666666666664
 19.333333333333336 <= finish_O2.1 <= 70
 0 <= lastEnd_M1 <= 70
 0 <= from_T1.1_A1_L1_P1 <= 1
 0 <= from_T1.1_A1_L1_P2 <= 1
 0 <= from_T1.1_A1_L2_P1 <= 1
 0 <= from_T1.1_A1_L2_P2 <= 1
 0 <= timeEmpty_T1.1 <= 6
 0 <= from_T2.1_A1_L1_P1 <= 1
 0 <= from_T2.1_A1_L1_P2 <= 1
 0 <= from_T2.1_A1_L2_P1 <= 1
 0 <= from_T2.1_A1_L2_P2 <= 1
 0 <= timeEmpty_T2.1 <= 6
 0 <= opens_T1.1_A1 <= 1
 0 <= opens_T2.1_A1 <= 1
 0 <= lastDropoff_A1 <= 70
Binaries
 next_start_O1.1
 next_O2.1_O1.1
 next_start_O2.1
 next_O1.1_O2.1
 before_O2.1_O1.1
 before_O1.1_O2.1
 speed_O1.1_L1
 speed_O1.1_L2
 speed_O2.1_L1
 speed_O2.1_L2
 next_start_T1.1
 next_T2.1_T1.1
 next_start_T2.1
 next_T1.1_T2.1
 drive_T1.1_A1_L1
 drive_T1.1_A1_L2
 drive_T2.1_A1_L1
 drive_T2.1_A1_L2
 before_T2.1_T1.1
 before_T1.1_T2.1
End
