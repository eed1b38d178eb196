#include "ui/pages/page.h"

#include "ui/controls/bind.h"
#include "ui/plot/pages.h"

#include <glib/gi18n.h>

G_DEFINE_ABSTRACT_TYPE(Page, page, GTK_TYPE_BOX)

static void page_unroot(GtkWidget *widget)
{
    worker_cancel(((Page *)widget)->worker);
    GTK_WIDGET_CLASS(page_parent_class)->unroot(widget);
}

static void page_finalize(GObject *object)
{
    Page *page = (Page *)object;

    worker_free(page->worker);
    g_clear_pointer(&page->frame, frame_unref);
    g_clear_object(&page->readout);
    g_clear_object(&page->host.editor);
    G_OBJECT_CLASS(page_parent_class)->finalize(object);
}

static void page_class_init(PageClass *class)
{
    G_OBJECT_CLASS(class)->finalize = page_finalize;
    GTK_WIDGET_CLASS(class)->unroot = page_unroot;
    controls_ensure_types();
}

static void page_init(Page *page)
{
    page->worker = worker_new();
    g_object_set(page, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 14, NULL);
}

const PageClass *page_class(const Page *page)
{
    return (const PageClass *)G_OBJECT_GET_CLASS(page);
}

static void update(Page *page)
{
    gtk_widget_set_visible(GTK_WIDGET(page), page_is_shown(page));
    if (page->readout)
        gtk_widget_set_visible(page->readout, page_is_shown(page));
    if (page_class(page)->update)
        page_class(page)->update(page);
}

Page *page_new(GType type, PageId id, PageHost host)
{
    Page *page = g_object_new(type, NULL);

    page->host = host;
    page->id = id;
    g_object_ref(host.editor);
    controls_bind(GTK_WIDGET(page), host.editor);
    if (page_class(page)->start)
        page_class(page)->start(page);
    if (page->readout)
        g_object_ref_sink(page->readout);
    editor_watch(host.editor, G_CALLBACK(update), G_OBJECT(page));
    g_signal_connect_object(host.editor, "opened", G_CALLBACK(page_release), page,
                            G_CONNECT_SWAPPED);
    update(page);
    return page;
}

bool page_is_shown(const Page *page)
{
    const Subject subject = editor_subject(page->host.editor);
    return page_of(&subject) == page->id;
}

const Scene *page_scene(const Page *page)
{
    return editor_scene(page->host.editor);
}

void page_set_frame(Page *page, Frame *frame)
{
    g_autoptr(Frame) old = page->frame;

    page->frame = page_of(&frame->figure->subject) == page->id ? frame_ref(frame) : NULL;
    if ((old || page->frame) && page_class(page)->frame_changed)
        page_class(page)->frame_changed(page, old);
}

bool page_release(Page *page)
{
    return page_class(page)->release && page_class(page)->release(page);
}

void page_describe(Page *page, const char *text)
{
    if (!page->frame)
        return;
    gtk_accessible_update_property(GTK_ACCESSIBLE(page->host.plot),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text ? text : _("Press the arrow keys to read values."), -1);
    gtk_widget_queue_draw(page->host.plot);
}
