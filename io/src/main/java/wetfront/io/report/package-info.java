/**
 * Internal: pages to look at. {@link wetfront.io.report.Page} is one self-contained HTML file of text, tables and charts.
 *
 * <p>Java gathers and thins the data; the scripts among this package's resources draw it, with Apache ECharts. Whatever
 * a user named is written as text or as JSON, never as markup or code.
 */
@NullMarked
package wetfront.io.report;

import org.jspecify.annotations.NullMarked;
